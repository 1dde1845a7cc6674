public class Main {
  public static void main(String[] args) {
    Thread a = new Thread();
    a.sleep(1);
    Integer b = new Integer();
    b.parseInt("1");
    Long c = new Long();
    c.parseLong("1");
    Short d = new Short();
    d.parseShort("1");
    Byte e = new Byte();
    e.parseByte("1");
    Double.parseDouble("1");
  }
}
