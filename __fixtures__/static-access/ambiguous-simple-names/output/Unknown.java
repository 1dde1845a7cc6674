import java.util.*;
import time.*;
class Unknown { int year(java.util.Calendar calendar, Locale locale) { return java.util.Calendar.YEAR + Locale.ROOT.hashCode(); } }
