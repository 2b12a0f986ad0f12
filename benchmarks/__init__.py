"""Speed, measured on a throwaway database."""
