package shop;
public class List { public static String kind() { return "list"; } }
