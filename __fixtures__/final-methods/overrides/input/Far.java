class Near extends Main<String> {}
class Far extends Near {
  void take(String item) {}
  void size(long n) {}
}
