GREETING = "helper é"
