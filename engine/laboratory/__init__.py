"""The laboratory's checks of instruments, fuels and road load, by each regime's own figures."""
