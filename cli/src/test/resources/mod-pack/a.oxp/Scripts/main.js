this.name = "a";
