import module java.base;
import module java.sql;
class Modules { Object parse(java.sql.Date date) { return date.valueOf("2001-02-03"); } }
