"3": Discounting, maintenance and disposal.
