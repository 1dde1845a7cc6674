import java.util.Calendar;
import java.util.Locale;
import java.util.TimeZone;

class Unnamed {
    Object[] all(shop.Stock stock) {
        var zone = stock.zone;
        var calendar = stock.calendar;
        var locale = stock.locale;
        return new Object[] {TimeZone.SHORT, Calendar.YEAR, Locale.ROOT, zone, calendar, locale};
    }
}
