import static java.lang.Boolean.FALSE;
import static java.lang.Integer.MAX_VALUE;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
public class Main {
  static int made;
  static Main loud() { made++; return null; }
  /** Unlike {@link Date}. */
  public static void main(String[] args) {
    Calendar first = new GregorianCalendar();
    Calendar second = first;
    System.out.println(second.MONTH + second.DATE);
    Long kept = 1L, shared = 2L;
    Main effect = loud();
    Double read = 2.0; // still read below
    Short gone = null; // a remark
    System.out.println(kept.SIZE + shared + effect.made + read.SIZE + read + gone.SIZE);
    System.out.println(FALSE.toString(true) + Locale.getDefault().ROOT + Calendar.getInstance().ERA + MAX_VALUE);
    System.out.println(new Date() == null);
  }
}
