package lib; // no imports yet

import java.time.LocalDate;

class User {
  String name() { var date = java.time.Year.now().atDay(1); return lib.more.Item.name() + LocalDate.EPOCH; }
}
