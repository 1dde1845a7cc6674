package shop;
public class Door extends Panel {}
