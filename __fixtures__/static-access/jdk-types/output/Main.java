import java.util.*;
public class Main {
  public static void main(String[] a) throws Exception {
    Thread thread = new Thread();
    int active = Thread.activeCount();
    System.out.println(String.valueOf(123));
    Thread.sleep(1);
    var calendar = new GregorianCalendar(2020, 1, 1);
    System.out.println(calendar.get(GregorianCalendar.YEAR));
    Integer boxed = 7;
    System.out.println(boxed.toString());
    System.out.println(Integer.toString(8));
  }
}
