name: Saltmarsh
summary: Notes and pictures from a year of walking one stretch of coast.
url: https://example.com
