package shop;
class Panel extends Part {}
