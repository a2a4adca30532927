"""Many installations at once, streamed so that memory does not grow with their number."""
