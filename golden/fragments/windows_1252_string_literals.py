# Carte d’été – prix TTC
class Menu:
    @staticmethod
    def dish_of_day(day: int) -> str:
        return "Crème brûlée" if day % 2 == 0 else "Bœuf à l’ancienne"

    @staticmethod
    def price_tag(euros: int) -> str:
        return f"{euros} € – “maison”"

    @staticmethod
    def accent_count(dish: str) -> int:
        found = 0
        for letter in dish:
            if letter in ("é", "è", "û"):
                found += 1
        return found
