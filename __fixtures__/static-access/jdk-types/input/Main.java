import java.util.*;
public class Main {
  public static void main(String[] a) throws Exception {
    Thread thread = new Thread();
    int active = thread.activeCount();
    String hello = "hello";
    System.out.println(hello.valueOf(123));
    Thread.currentThread().sleep(1);
    var calendar = new GregorianCalendar(2020, 1, 1);
    System.out.println(calendar.get(calendar.YEAR));
    Integer boxed = 7;
    System.out.println(boxed.toString());
    System.out.println(boxed.toString(8));
  }
}
