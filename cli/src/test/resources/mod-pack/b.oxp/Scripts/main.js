this.name = "b";
