package ui;
public class Table { public class Row {} public class Cell {} }
