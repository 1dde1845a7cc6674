class Repo { static java.util.List<Item> all() { return null; } }
