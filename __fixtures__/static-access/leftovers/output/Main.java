import static java.lang.Integer.MAX_VALUE;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
public class Main {
  static int made;
  static Main loud() { made++; return null; }
  /** Unlike {@link Date}. */
  public static void main(String[] args) {
    System.out.println(Calendar.MONTH + Calendar.DATE);
    Long kept = 1L, shared = 2L;
    Main effect = loud();
    Double read = 2.0; // still read below
    Short gone = null; // a remark
    System.out.println(Long.SIZE + shared + Main.made + Double.SIZE + read + Short.SIZE);
    System.out.println(Boolean.toString(true) + Locale.ROOT + Calendar.ERA + MAX_VALUE);
    System.out.println(new Date() == null);
  }
}
