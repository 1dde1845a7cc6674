import java.util.*;
import time.*;
class Unknown { int year(java.util.Calendar calendar, Locale locale) { return calendar.YEAR + locale.ROOT.hashCode(); } }
