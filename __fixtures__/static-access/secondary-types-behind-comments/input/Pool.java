// A helper class
class Thread { void sleep(long millis) {} }
class // a line comment
  Integer { void parseInt(String text) {} }
class /* one
  comment */ /* and another */ Long { void parseLong(String text) {} }
cl\u0061ss \u0053hort { void parseShort(String text) {} }
class/**/Byte { void parseByte(String text) {} }
