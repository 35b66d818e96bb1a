"""What passes a run from one person to another: its link."""
