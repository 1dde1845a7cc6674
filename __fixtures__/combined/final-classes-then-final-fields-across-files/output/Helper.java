final class Helper { Object make() { return "x"; } }
