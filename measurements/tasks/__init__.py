from measurements.tasks import imports

__all__ = ["imports"]
