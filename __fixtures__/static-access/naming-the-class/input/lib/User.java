package lib; // no imports yet

class User {
  String name() { var other = Factory.other(); var date = java.time.Year.now().atDay(1); return other.name() + date.EPOCH; }
}
