class Cell {}
