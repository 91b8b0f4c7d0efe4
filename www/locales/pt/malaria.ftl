# malaria
