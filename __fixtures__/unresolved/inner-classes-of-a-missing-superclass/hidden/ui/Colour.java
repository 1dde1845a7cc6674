package ui;
public class Colour {}
