package calc;
public interface Step extends java.io.Serializable { int on(int value); }
