public class Main {
  enum Unit { M(1), KM(1000);
    private int metres;
    Unit(int metres) { this.metres = metres; }
  }
  public static void main(String[] a) {
    class Local {
      private StringBuilder text = new StringBuilder();
    }
    Object o = new Object() {
      private int[] cells = new int[2];
    };
  }
}
