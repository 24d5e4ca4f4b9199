"""The tests on the dynamometer, types I and VI: from a bag's readings to the decision."""
