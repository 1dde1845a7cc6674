package time;
public class Calendar {}
