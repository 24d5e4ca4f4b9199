"""A cache on Redis that carries on in the process's memory while Redis is away."""

import logging
from collections.abc import Callable
from typing import Any

from django.core.cache.backends.locmem import LocMemCache
from django.core.cache.backends.redis import RedisCache
from redis.exceptions import RedisError

log = logging.getLogger(__name__)

_meanwhile = LocMemCache("without-redis", {"OPTIONS": {"MAX_ENTRIES": 20_000}})


def _forgiving(name: str) -> Callable[..., Any]:
    def method(self: RedisCache, *args: Any, **kwargs: Any) -> Any:
        try:
            return getattr(RedisCache, name)(self, *args, **kwargs)
        except RedisError as error:
            log.warning("Redis is away, so rate limits count in this process alone: %s", error)
            return getattr(_meanwhile, name)(*args, **kwargs)

    return method


class ForgivingRedisCache(RedisCache):
    add = _forgiving("add")
    get = _forgiving("get")
    set = _forgiving("set")
    incr = _forgiving("incr")
    touch = _forgiving("touch")
    delete = _forgiving("delete")
