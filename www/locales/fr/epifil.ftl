# epifil
