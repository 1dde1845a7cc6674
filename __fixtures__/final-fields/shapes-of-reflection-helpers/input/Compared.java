class Compared {
  final String wanted;
  Compared(String wanted) { this.wanted = wanted; }
  void find(Object target) { for (var field : target.getClass().getDeclaredFields()) if (field.getName().equals(wanted)) return; }
}
