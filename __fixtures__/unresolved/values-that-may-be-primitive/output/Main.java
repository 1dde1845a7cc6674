import io.Disk;
public class Main {
  static String kind(Object value) { return "object"; }
  String kind(int value) { return "int"; }
  static class Sub extends Disk {
    static String name(String... parts) { return "static"; }
    static String own(int size) { return "static"; }
  }
  public static void main(String[] args) {
    Main main = new Main();
    Disk disk = new Disk();
    var size = disk.size;
    System.out.println(main.kind(disk.size) + main.kind(size) + main.kind(Disk.SIZES[0]) + main.kind(disk.sizes()[0]));
    for (var each : disk.sizes()) System.out.println(main.kind(each));
    System.out.println(main.kind(args.length > 0 ? disk.size : 1) + main.kind(new Sub().size));
    System.out.println(Main.kind(disk));
    Sub sub = new Sub();
    System.out.println(sub.name() + Sub.own(1));
  }
}
