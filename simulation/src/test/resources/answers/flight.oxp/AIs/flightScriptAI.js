this.name = "flight-script-ai";
