"""Settings, from the environment and the settings file. docs/operations.md lists the variables."""

from homologa.settings.api import *
from homologa.settings.application import *
from homologa.settings.security import *
from homologa.settings.services import *
