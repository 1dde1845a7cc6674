class Anonymous {
  static Runnable find(Object target, String name) {
    return new Runnable() {
      public void run() { for (var field : target.getClass().getDeclaredFields()) if (name.endsWith(field.getName())) return; }
    };
  }
}
