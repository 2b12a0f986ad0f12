"""The one company that sells: its letterhead, currency and time zone."""
