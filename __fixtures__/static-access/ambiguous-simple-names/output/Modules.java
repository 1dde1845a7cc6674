import module java.base;
import module java.sql;
class Modules { Object parse(java.sql.Date date) { return java.sql.Date.valueOf("2001-02-03"); } }
