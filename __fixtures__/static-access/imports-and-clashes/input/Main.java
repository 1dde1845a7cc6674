import java.util.List;
import shop.Stock;
public class Main {
  public static void main(String[] a) {
    var item = Stock.item();
    System.out.println(item.kind());
    var list = Stock.list();
    System.out.println(list.kind());
    var secret = Stock.secret();
    System.out.println(secret.length);
    List<String> unused = null;
    String Thread = "obscures the type";
    java.lang.Thread t = null;
    System.out.println(t.MAX_PRIORITY);
  }
}
