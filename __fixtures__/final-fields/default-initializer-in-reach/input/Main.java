import lombok.RequiredArgsConstructor;

public class Main {
  private String owner = null;

  Main() throws Exception {
    owner = "";
    Main.class.getDeclaredField("owner").set(this, "other");
  }

  static class Stored implements java.io.Serializable {
    private int size = 0;

    Stored() {
      size = 1;
    }
  }

  @RequiredArgsConstructor
  static class Generated {
    private String name = null;

    Generated(int size) {
      name = "";
    }
  }
}
