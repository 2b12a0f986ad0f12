"""Rollon Telescopic Line: Telescopic Rail, Hegra Rail, Telerace and Light Rail."""
