package wire;
public class Frame {
  public interface Source { byte next(); }
  public byte flag;
  public short[] body;
  public void read(Source source) {}
  public void skip(int count) {}
}
