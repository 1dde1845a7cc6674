// finalist-ignore-file
class Whole {
  private Object all = new Object();
}
