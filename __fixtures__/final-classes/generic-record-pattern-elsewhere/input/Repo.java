class Repo { static Main.Box<Item> box() { return null; } }
