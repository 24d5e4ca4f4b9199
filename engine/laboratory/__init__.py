"""The laboratory's checks of its instruments, its fuels and a vehicle's road load, by each regime's figures."""
