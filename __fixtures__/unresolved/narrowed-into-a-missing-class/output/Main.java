import wire.Frame;
public class Main extends Frame {
  void fill(Frame frame) {
    final int direct = 1, unused = 0;
    final int element = 2;
    final int inherited = 3;
    final int returned = 4;
    final int step = 5;
    int argument = 6;
    frame.flag = direct;
    frame.body[0] = element;
    flag = inherited;
    frame.read(() -> returned);
    frame.flag += step;
    frame.skip(argument);
  }
  public static void main(String[] args) {}
}
